"""The eight constrained engineering problems of the RE suite. See advice.yaml.

R. Tanabe and H. Ishibuchi, "An easy-to-use real-world multi-objective optimization problem suite",
Applied Soft Computing 89 (2020) 106078. The coefficients are those of the suite's own program.
Powers are written as products, because numpy's power differs between processors.
"""

import numpy as np

import maoea


def _tables(objectives, constraints):
    return np.array(objectives).T, np.array(constraints).T


def _cube(x):
    return x * x * x


def _two_bar_truss(X):
    long_section, short_section, height = X.T
    long_bar, short_bar = np.sqrt(16 + height * height), np.sqrt(1 + height * height)
    volume = long_section * long_bar + short_section * short_bar
    long_stress = 20 * long_bar / (long_section * height)
    short_stress = 80 * short_bar / (short_section * height)
    return _tables([volume, long_stress], [volume - 0.1, long_stress - 1e5, short_stress - 1e5])


def _welded_beam(X):
    weld, seam, height, width = X.T
    load, length, young, shear_modulus = 6000, 14, 30e6, 12e6
    cost = 1.10471 * weld * weld * seam + 0.04811 * height * width * (length + seam)
    deflection = 4 * load * _cube(length) / (young * width * _cube(height))

    offset = (weld + height) * (weld + height) / 4
    radius = np.sqrt(seam * seam / 4 + offset)
    direct = load / (np.sqrt(2) * weld * seam)
    inertia = 2 * np.sqrt(2) * weld * seam * (seam * seam / 12 + offset)
    twisting = load * (length + seam / 2) * radius / inertia
    shear = np.sqrt(direct * direct + direct * twisting * seam / radius + twisting * twisting)
    bending = 6 * load * length / (width * height * height)
    buckling = 4.013 * young * height * _cube(width) / (6 * length * length)
    buckling *= 1 - height / (2 * length) * np.sqrt(young / (4 * shear_modulus))
    limits = [shear - 13_600, bending - 30_000, weld - width, load - buckling]
    return _tables([cost, deflection], limits)


def _disc_brake(X):
    inner, outer, force, surfaces = X.T
    squares, cubes = outer * outer - inner * inner, _cube(outer) - _cube(inner)
    mass = 4.9e-5 * squares * (surfaces - 1)
    stopping_time = 9.82e6 * squares / (force * surfaces * cubes)
    limits = [
        20 - (outer - inner),
        force / (3.14 * squares) - 0.4,
        2.22e-3 * force * cubes / (squares * squares) - 1,
        900 - 2.66e-2 * force * surfaces * cubes / squares,
    ]
    return _tables([mass, stopping_time], limits)


def _speed_reducer(X):
    face, module, teeth, length_1, length_2, shaft_1, shaft_2 = X.T
    teeth = np.rint(teeth)
    pitch = module * teeth
    weight = 0.7854 * face * module * module * (10 * teeth * teeth / 3 + 14.933 * teeth - 43.0934)
    weight -= 1.508 * face * (shaft_1 * shaft_1 + shaft_2 * shaft_2)
    weight += 7.477 * (_cube(shaft_1) + _cube(shaft_2))
    weight += 0.7854 * (length_1 * shaft_1 * shaft_1 + length_2 * shaft_2 * shaft_2)
    stress_1 = np.sqrt(np.square(745 * length_1 / pitch) + 1.69e7) / (0.1 * _cube(shaft_1))
    stress_2 = np.sqrt(np.square(745 * length_2 / pitch) + 1.575e8) / (0.1 * _cube(shaft_2))
    limits = [
        1 / (face * module * pitch) - 1 / 27,
        1 / (face * pitch * pitch) - 1 / 397.5,
        _cube(length_1 / shaft_1) / (pitch * shaft_1) - 1 / 1.93,
        _cube(length_2 / shaft_2) / (pitch * shaft_2) - 1 / 1.93,
        pitch - 40,
        face / module - 12,
        5 - face / module,
        1.9 + 1.5 * shaft_1 - length_1,
        1.9 + 1.1 * shaft_2 - length_2,
        stress_1 - 1300,
        stress_2 - 1100,
    ]
    return _tables([weight, stress_1], limits)


def _gear_train(X):
    teeth = np.rint(X)
    error = abs(6.931 - (teeth[:, 2] / teeth[:, 0]) * (teeth[:, 3] / teeth[:, 1]))
    return _tables([error, teeth.max(axis=1)], [error / 6.931 - 0.5])


def _with_violation_as_constraint(name, source):
    """The last objective of an RE problem is the total violation of its CRE form."""
    problem = maoea.get_problem(source)

    def function(X):
        F = problem.evaluate(X)[0]
        return F[:, :-1], F[:, -1:]

    return maoea.Problem(function, problem.lower, problem.upper, name=name)


cre21 = maoea.Problem(_two_bar_truss, [1e-5, 1e-5, 1], [100, 100, 3], name="CRE21")
cre22 = maoea.Problem(_welded_beam, [0.125, 0.1, 0.1, 0.125], [5, 10, 10, 5], name="CRE22")
cre23 = maoea.Problem(_disc_brake, [55, 75, 1000, 11], [80, 110, 3000, 20], name="CRE23")
cre24 = maoea.Problem(
    _speed_reducer,
    [2.6, 0.7, 17, 7.3, 7.3, 2.9, 5],
    [3.6, 0.8, 28, 8.3, 8.3, 3.9, 5.5],
    name="CRE24",
)
cre25 = maoea.Problem(_gear_train, [12] * 4, [60] * 4, name="CRE25")
cre31 = _with_violation_as_constraint("CRE31", "RE41")
cre32 = _with_violation_as_constraint("CRE32", "RE42")
cre51 = _with_violation_as_constraint("CRE51", "RE61")
