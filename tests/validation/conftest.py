import pytest

from asna.knowledge.base import load_knowledge
from asna.validation.comparison import compare
from asna.validation.laboratory import load_campaigns


@pytest.fixture(scope="session")
def series():
    return {each.element.id: each for campaign in load_campaigns() for each in campaign.series}


@pytest.fixture(scope="session")
def comparison():
    return compare(load_campaigns(), load_knowledge())
