package modulo.engine;

class GoldenTest extends GoldenCases {}
