"""The one search, geometry and report that serve classical, wedge and narrow belts."""
