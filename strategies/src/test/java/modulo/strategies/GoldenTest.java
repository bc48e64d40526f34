package modulo.strategies;

import modulo.engine.GoldenCases;

class GoldenTest extends GoldenCases {}
