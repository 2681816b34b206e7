"""Three engineering problems from the RE suite.

R. Tanabe and H. Ishibuchi, "An easy-to-use real-world multi-objective optimization problem suite",
Applied Soft Computing 89 (2020) 106078. In each, the last objective is the total violation of the
original problem's constraints. The coefficients are those behind the suite's published values.
"""

import math

from maoea.operators.elementary import exp, larger, power
from maoea.problems.benchmark import Benchmark
from maoea.support.arrays import Floats
from maoea.support.compiler import jit_inline, jit_no_alloc


def car_side_impact() -> Benchmark:
    """RE41: seven sheet thicknesses of a car body that is hit from the side."""
    return Benchmark(
        "RE41",
        _car_side_impact,
        n_obj=4,
        lower=[0.5, 0.45, 0.5, 0.5, 0.875, 0.4, 0.4],
        upper=[1.5, 1.35, 1.5, 1.5, 2.625, 1.2, 1.2],
        objective_names=["weight", "pubic force", "velocity", "violation"],
    )


def ship_design() -> Benchmark:
    """RE42: the dimensions and the speed of a bulk carrier.

    The deadweight may reach 500,000 tonnes. Some copies of the suite have 50,000.
    """
    return Benchmark(
        "RE42",
        _ship_design,
        n_obj=4,
        lower=[150, 20, 13, 10, 14, 0.63],
        upper=[274.32, 32.31, 25, 11.71, 18, 0.75],
        objective_names=["transport cost", "ship weight", "minus cargo", "violation"],
        variable_names=["length", "beam", "depth", "draught", "speed", "block coefficient"],
    )


def water_planning() -> Benchmark:
    """RE61: the storm drainage of a town."""
    return Benchmark(
        "RE61",
        _water_planning,
        n_obj=6,
        lower=[0.01, 0.01, 0.01],
        upper=[0.45, 0.1, 0.1],
        objective_names=["network", "storage", "treatment", "flood damage", "loss", "violation"],
        variable_names=["storage capacity", "treatment rate", "overflow rate"],
    )


@jit_inline
def _over(value: float, limit: float) -> float:
    """By how much a value exceeds its limit."""
    return larger(value - limit, 0.0)


@jit_no_alloc
def _car_side_impact(x: Floats, f: Floats, work: Floats) -> None:
    x1, x2, x3, x4, x5, x6, x7 = x[0], x[1], x[2], x[3], x[4], x[5], x[6]
    weight = 1.98 + 4.9 * x1 + 6.67 * x2 + 6.98 * x3 + 4.01 * x4 + 1.78 * x5 + 1e-5 * x6 + 2.73 * x7
    pubic_force = 4.72 - 0.5 * x4 - 0.19 * x2 * x3
    pillar_velocity = 10.58 - 0.674 * x1 * x2 - 0.67275 * x2
    door_velocity = 16.45 - 0.489 * x3 * x7 - 0.843 * x5 * x6

    abdomen_load = 1.16 - 0.3717 * x2 * x4 - 0.0092928 * x3
    upper_chest = 0.261 - 0.0159 * x1 * x2 - 0.06486 * x1 - 0.019 * x2 * x7
    upper_chest += 0.0144 * x3 * x5 + 0.0154464 * x6
    middle_chest = 0.214 + 0.00817 * x5 - 0.0587118 * x1 + 0.03099 * x2 * x6 - 0.018 * x2 * x7
    middle_chest += 0.030408 * x3 - 0.00364 * x5 * x6 - 0.018 * x2 * x2
    lower_chest = 0.74 - 0.61 * x2 - 0.031296 * x3 - 0.031872 * x7 + 0.227 * x2 * x2
    upper_rib = 28.98 + 3.818 * x3 - 4.2 * x1 * x2 + 1.27296 * x6 - 2.68065 * x7
    middle_rib = 35.31728 + 2.95 * x3 - 5.057 * x1 * x2 - 3.795 * x2 - 3.4431 * x7
    lower_rib = 46.36 - 9.9 * x2 - 4.4505 * x1

    violation = _over(abdomen_load, 1.0) + _over(pubic_force, 4.0)
    violation += _over(upper_chest, 0.32) + _over(middle_chest, 0.32) + _over(lower_chest, 0.32)
    violation += _over(upper_rib, 32.0) + _over(middle_rib, 32.0) + _over(lower_rib, 32.0)
    violation += _over(pillar_velocity, 9.9) + _over(door_velocity, 15.7)
    f[0], f[1], f[2], f[3] = weight, pubic_force, (pillar_velocity + door_velocity) / 2, violation


@jit_no_alloc
def _power(x: float, y: float) -> float:
    """One copy of `power` for the many calls below, which would each be compiled again."""
    return power(x, y)


@jit_no_alloc
def _ship_design(x: Floats, f: Floats, work: Floats) -> None:
    length, beam, depth, draught, knots, block = x[0], x[1], x[2], x[3], x[4], x[5]
    displacement = 1.025 * length * beam * draught * block
    froude = 0.5144 * knots / math.sqrt(9.8065 * length)
    admiralty = 4977.06 * block * block - 8105.61 * block + 4456.51
    admiralty += (-10847.2 * block * block + 12817 * block - 6960.32) * froude
    engine = _power(displacement, 2 / 3) * knots * knots * knots / admiralty

    steel = 0.034 * _power(length, 1.7) * _power(beam, 0.7) * _power(depth, 0.4) * math.sqrt(block)
    outfit = _power(length, 0.8) * _power(beam, 0.6) * _power(depth, 0.3) * _power(block, 0.1)
    ship_weight = steel + outfit + 0.17 * _power(engine, 0.9)
    deadweight = displacement - ship_weight

    # The suite multiplies by the speed here, where physics would divide. Its values rest on that.
    sea_days = 5000 / 24 * knots
    daily_fuel = 0.19 * engine * 24 / 1000 + 0.2
    cargo = deadweight - daily_fuel * (sea_days + 5) - 2 * math.sqrt(deadweight)
    trips = 350 / (sea_days + 2 * (cargo / 8000 + 0.5))

    price = 1.3 * (2000 * _power(steel, 0.85) + 3500 * outfit + 2400 * _power(engine, 0.8))
    trip_cost = 1.05 * daily_fuel * sea_days * 100 + 6.3 * _power(deadweight, 0.8)
    annual_cost = 0.2 * price + 40_000 * _power(deadweight, 0.3) + trip_cost * trips

    metacentre = 0.53 * draught + (0.085 * block - 0.002) * beam * beam / (draught * block)
    violation = _over(6.0, length / beam) + _over(length / depth, 15.0)
    violation += _over(length / draught, 19.0) + _over(froude, 0.32)
    violation += _over(draught, 0.45 * _power(deadweight, 0.31)) + _over(draught, 0.7 * depth + 0.7)
    violation += _over(deadweight, 500_000.0) + _over(3000.0, deadweight)
    violation += _over(0.07 * beam, metacentre - (1 + 0.52 * depth))
    f[0], f[1], f[2], f[3] = annual_cost / (cargo * trips), ship_weight, -cargo * trips, violation


@jit_no_alloc
def _water_planning(x: Floats, f: Floats, work: Floats) -> None:
    storage, treatment, overflow = x[0], x[1], x[2]
    capacity = storage * treatment
    f[0] = 106780.37 * (treatment + overflow) + 61704.67
    f[1] = 3000 * storage
    f[2] = 305700 * 2289 * treatment / power(0.06 * 2289, 0.65)
    f[3] = 250 * 2289 * exp(-39.75 * treatment + 9.9 * overflow + 2.74)
    f[4] = 25 * (1.39 / capacity + 4940 * overflow - 80)
    f[5] = (
        _over(0.00139 / capacity + 4.94 * overflow - 0.08, 1.0)
        + _over(0.000306 / capacity + 1.082 * overflow - 0.0986, 1.0)
        + _over(12.307 / capacity + 49408.24 * overflow + 4051.02, 50_000.0)
        + _over(2.098 / capacity + 8046.33 * overflow - 696.71, 16_000.0)
        + _over(2.138 / capacity + 7883.39 * overflow - 705.04, 10_000.0)
        + _over(0.417 * capacity + 1721.26 * overflow - 136.54, 2000.0)
        + _over(0.164 / capacity + 631.13 * overflow - 54.48, 550.0)
    )
