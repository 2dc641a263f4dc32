import pytest

import muntin


@pytest.fixture(scope="session")
def code():
    return muntin.load_code()
