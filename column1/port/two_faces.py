"""CAPA11 and CAPA21: the capacity with all bars in the two faces parallel to the axis.

The two routines differ only in their names for depth and width (section 3.7).
"""

from column1.port.added import guards
from column1.port.common.run import Run
from column1.port.common.state import Axis


def capacity_with_two_faces(run: Run, axis: Axis, depth: float, width: float) -> None:
    k, materials, inset = run.k, run.materials, run.steel.inset
    crushing, beta1, phi = k[0.003], materials.beta1, run.rules.phi
    half_steel, half_depth = k[0.5] * run.steel.area, k[0.5] * depth
    block_stress, reach = k[0.85] * materials.fc, depth - inset
    # The compression bars are taken to yield, whatever their strain (defect compression-steel).
    compression = half_steel * (materials.fy - block_stress)
    balanced = crushing * reach / (crushing + materials.yield_strain)

    # Halve the interval until the forces have no moment about the applied load. The search
    # starts at balance, so it cannot find an axis below that (defect below-balance).
    stiffness, block = half_steel * crushing * materials.es, block_stress * beta1
    load_depth, half_beta1, two = half_depth - axis.eccentricity, k[0.5] * beta1, k[2]
    tension_arm, compression_moment = reach - load_depth, compression * (load_depth - inset)
    low, high = balanced, depth / beta1
    for _ in range(guards.MOST_HALVINGS):
        neutral = (low + high) / two
        tension = stiffness * ((reach - neutral) / neutral)
        concrete = block * neutral * width
        if abs(high - low) < run.rules.axis_tolerance:
            break
        unbalance = tension * tension_arm + compression_moment
        unbalance += concrete * (load_depth - half_beta1 * neutral)
        if unbalance == 0:
            break
        low, high = (low, neutral) if unbalance < 0 else (neutral, high)
    else:
        raise guards.no_neutral_axis(run)

    if beta1 * neutral > reach:  # The far bars displace concrete too.
        tension += half_steel * k[0.85] * materials.fc
    moment = tension * (reach - half_depth) + compression * (half_depth - inset)
    moment += concrete * (half_depth - half_beta1 * neutral)
    axis.neutral_axis, axis.balanced_axis = neutral, balanced
    axis.axial_capacity = phi * (concrete + compression - tension)
    axis.moment_capacity = phi * moment
    balanced_load = phi * k[0.85] * materials.fc * (beta1 * balanced * width - half_steel)
    axis.balanced_load = lambda: balanced_load
    notes = run.witness.trial.axes[axis.name]
    notes.analysed, notes.two_faces, notes.at_balance = True, True, low == balanced
