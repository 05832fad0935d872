"""V, wedge and timing belts."""
