import os

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=150,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.register_profile("long", settings.get_profile("seeded"), max_examples=5000)
settings.load_profile("seeded")

for name in [name for name in os.environ if name.startswith("DRIVEWRIGHT_")]:
    del os.environ[name]


@pytest.fixture
def anyio_backend():
    return "asyncio"
