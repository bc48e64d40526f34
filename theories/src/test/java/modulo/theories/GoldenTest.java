package modulo.theories;

import modulo.engine.GoldenCases;

class GoldenTest extends GoldenCases {}
