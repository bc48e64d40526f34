package modulo.cli;

import modulo.engine.GoldenCases;

class GoldenTest extends GoldenCases {}
