"""Pure functions: geometry, interpolation, units and rating formulae. No I/O."""
