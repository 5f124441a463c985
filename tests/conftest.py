import gc
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings

from tools.browser import find_browser

settings.register_profile(
    "quick",
    derandomize=True,
    max_examples=40,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.register_profile("long", settings.get_profile("quick"), derandomize=False, max_examples=1500)
settings.register_profile("unshrunk", settings.get_profile("quick"), phases=[Phase.generate])
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))


def pytest_collection_finish():
    """At the usual pace, the collector would spend the run walking the libraries and the tests."""
    gc.freeze()
    gc.set_threshold(100_000, 10, 10)


@pytest.fixture(scope="session")
def external():
    """Other people's data, which is not ours to commit."""
    folder = os.environ.get("IRRIAUDIT_EXTERNAL_DATA")
    if not folder or not Path(folder).is_dir():
        pytest.skip("IRRIAUDIT_EXTERNAL_DATA does not name a folder of published test data")
    return Path(folder)


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=find_browser())
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    """A browser tab. A script error fails the test; `page.requests` lists all that it asked for."""
    tab, errors = browser.new_page(), []
    tab.requests = []
    tab.on("pageerror", errors.append)
    tab.on("request", lambda request: tab.requests.append(request.url))
    yield tab
    tab.close()
    assert not errors


@pytest.fixture(autouse=True)
def environment_is_left_as_found():
    """A variable that the product leaves set would change later tests, by the order that they run in."""

    def python_variables():
        return {name: value for name, value in os.environ.items() if name.startswith("PYTHON")}

    before = python_variables()
    yield
    assert python_variables() == before
