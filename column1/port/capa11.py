"""CAPA11, lines 2627-2693: the capacity about x, with all bars in the y-faces (section 3.7)."""

from column1.arithmetic.machine import Real
from column1.port.common.run import Run, subroutine
from column1.port.common.state import Axis


@subroutine
def capa11(run: Run) -> None:
    two_faces(run, run.x, depth=run.concrete.cy, width=run.concrete.cx)


def two_faces(run: Run, axis: Axis, depth: Real, width: Real) -> None:
    """The body of CAPA11, and of its twin CAPA21."""
    k, materials, inset = run.k, run.materials, run.steel.inset
    crushing, beta1, phi = k[0.003], materials.beta1, run.rules.phi
    half_steel, block_stress, reach = run.steel.area / 2, k[0.85] * materials.fc, depth - inset
    # The compression bars are taken to yield, whatever their strain (defect compression-steel).
    compression = half_steel * (materials.fy - block_stress)
    balanced = crushing * reach / (crushing + materials.yield_strain)

    # Halve the interval until the forces have no moment about the applied load. The search
    # starts at balance, so it cannot find an axis below that (defect below-balance).
    low, high, load = balanced, depth / beta1, depth / 2 - axis.eccentricity
    while True:
        neutral = (low + high) / 2
        tension = half_steel * crushing * materials.es * ((reach - neutral) / neutral)
        concrete = block_stress * beta1 * neutral * width
        if abs(high - low) < run.rules.axis_tolerance:
            break
        centroid = beta1 / 2 * neutral
        unbalance = f11(load, tension, reach, compression, inset, concrete, centroid)
        if unbalance == 0:
            break
        low, high = (low, neutral) if unbalance < 0 else (neutral, high)
        run.watch.halving()

    if beta1 * neutral > reach:  # The far bars displace concrete too.
        tension += half_steel * k[0.85] * materials.fc
    middle, centroid = depth / 2, beta1 / 2 * neutral
    axis.neutral_axis, axis.balanced_axis = neutral, balanced
    axis.axial_capacity = phi * (concrete + compression - tension)
    axis.moment_capacity = phi * f11(middle, tension, reach, compression, inset, concrete, centroid)
    axis.balanced_load = phi * k[0.85] * materials.fc * (beta1 * balanced * width - half_steel)


def f11(
    point: Real, tension: Real, far: Real, compression: Real, near: Real, concrete: Real, at: Real
) -> Real:
    """F11, lines 2695-2703: the moment of the three forces about a point.

    Each force is followed by its depth. Depths are measured from the compressed face.
    """
    return tension * (far - point) + compression * (point - near) + concrete * (point - at)
