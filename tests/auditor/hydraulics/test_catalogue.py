import pytest

from auditor.hydraulics import Size, catalogue_sizes, pipe_size


@pytest.mark.parametrize(
    ("class_atm", "outer", "bore"), [(6, 90, 84.6), (10, 315, 285.0), (12.5, 500, 441.2), (16, 140, 119.2)]
)
def test_pvc_bores_of_table_27(class_atm, outer, bore):
    assert pipe_size("pvc", class_atm, outer).bore_mm == bore


@pytest.mark.parametrize(("class_atm", "sdr"), [(10, 17), (12.5, 13.6), (16, 11), (20, 9), (25, 7.4)])
def test_pe100_walls_follow_their_dimension_ratio(class_atm, sdr):
    sizes = catalogue_sizes("pe100", class_atm)
    assert len(sizes) >= 14
    for size in sizes[2:]:  # the smallest have a least wall
        assert size.wall_mm == pytest.approx(size.outer_mm / sdr, abs=0.12, rel=0.025)


@pytest.mark.parametrize(("outer", "wall"), [(355, 32.2), (400, 36.3), (500, 45.4), (560, 50.8), (630, 57.2)])
def test_pe100_class_16(outer, wall):
    assert pipe_size("pe100", 16, outer).wall_mm == wall


def test_todays_pvc_is_thinner_than_the_lectures():
    assert (pipe_size("pvc_en1452", 10, 110).wall_mm, pipe_size("pvc", 10, 110).wall_mm) == (4.2, 5.3)


def test_ductile_iron_by_its_outer_diameter_or_its_dn():
    # 4.8 + 1.3 + 0.4 mm of iron, and 5 mm of mortar.
    assert pipe_size("ductile_iron", 30, 429) == pipe_size("ductile_iron", 30, 400) == Size(406, 6.5, 429)


def test_stated_figures_override_the_catalogue():
    assert pipe_size("pvc", 10, 110, wall_mm=6) == Size(98, 6, 110)
    assert pipe_size("pvc", 10, 110, inner_mm=100) == Size(100, 5, 110)
    assert pipe_size(None, None, None, 100, 4) == Size(100, 4, 108)


def test_a_catalogue_bore_finds_its_wall():
    assert pipe_size("pvc", 10, None, 113) == Size(113, 6, 125)
    assert pipe_size("pvc", 10, None, 114) == Size(114, None, None)
