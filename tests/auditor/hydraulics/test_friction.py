import fluids.friction
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor import hydraulics

reynolds = st.floats(3.61, 8).map(lambda exponent: 10**exponent)
roughness = st.one_of(st.just(0.0), st.floats(-7, -0.31).map(lambda exponent: 10**exponent))


@settings(max_examples=300)
@given(reynolds, roughness)
def test_colebrook_agrees_with_fluids(re, relative):
    assert hydraulics.friction_factor(re, relative) == pytest.approx(
        fluids.friction.Colebrook(re, relative), rel=1e-11
    )


@given(reynolds, roughness)
def test_swamee_jain_agrees_with_fluids(re, relative):
    # fluids writes 5.74/Re^0.9 as (6.97/Re)^0.9, which is 5.73997/Re^0.9.
    expected = fluids.friction.Swamee_Jain_1976(re, relative)
    assert hydraulics.friction_factor(re, relative, "swamee_jain") == pytest.approx(expected, rel=5e-6)


def test_laminar_and_turbulent_flow_are_joined_without_a_jump():
    halfway = (64 / 3000 + fluids.friction.Colebrook(3000, 0.001)) / 2
    found = [hydraulics.friction_factor(re, 0.001) for re in (2000.01, 3000, 3999.99)]
    assert found == pytest.approx([64 / 2000, halfway, fluids.friction.Colebrook(4000, 0.001)], rel=1e-5)
    assert hydraulics.pipe_flow(0, 0.1, 1e-4, 1e-6).gradient == 0


@settings(max_examples=300)
@given(
    st.floats(-6, 0),
    st.floats(0.02, 1),
    st.floats(1.0001, 3),
    st.floats(0, 0.003),
    st.sampled_from(["colebrook", "swamee_jain"]),
)
def test_a_larger_bore_never_raises_the_loss(exponent, bore, growth, k, law):
    narrow, wide = (hydraulics.pipe_flow(10**exponent, each, k, 1e-6, law) for each in (bore, bore * growth))
    assert wide.gradient <= narrow.gradient


@pytest.mark.parametrize(
    ("celsius", "viscosity"), [(10, 1.31e-6), (20, 1.004e-6), (0, 1.79e-6), (60, 0.478e-6)]
)
def test_viscosity_at_the_tabled_temperatures(celsius, viscosity):
    assert hydraulics.kinematic_viscosity(celsius) == pytest.approx(viscosity, rel=1e-12)
