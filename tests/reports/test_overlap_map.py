import re

from reports.drawings.field import overlap_map
from reports.wording import Wording
from schemas.drawings import OverlapMap


def test_neighbours_of_one_grey_are_one_strip_that_ends_at_a_gap_and_at_the_row():
    # Four columns fill the width of 220, so a cell is 55 square. The map starts at (8, 22).
    shares = ((1.0, 1.02, None, 1.0), (1.0, 1.4, 1.4, 1.4))
    svg = overlap_map(OverlapMap("catch_cans", 80, 70, shares, None, staggered=False), Wording("en"))

    def strips(grey):
        path = re.search(rf'<path d="([^"]*)" fill="{grey}"', svg)[1]
        return [tuple(map(float, each)) for each in re.findall(r"M([\d.]+) ([\d.]+)h([\d.]+)", path)]

    assert strips("#b0b0b0") == [(8, 22, 110), (173, 22, 55), (8, 77, 55)]
    assert strips("#333333") == [(63, 77, 165)]
