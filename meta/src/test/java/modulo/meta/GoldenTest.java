package modulo.meta;

import modulo.engine.GoldenCases;

class GoldenTest extends GoldenCases {}
