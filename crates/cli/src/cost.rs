//! What a run will need, in words.

use std::time::Duration;

use huygens::Plan;
use huygens_scenario::suggest::number;
use indicatif::{DecimalBytes, HumanCount, HumanDuration};

/// Cell updates a second that one core manages in a 2D and in a 3D scene with absorbers, in round figures.
const RATES: [f64; 2] = [800e6, 170e6];

pub fn grid(plan: &Plan) -> String {
    let counts: Vec<String> = plan.counts.iter().map(usize::to_string).collect();
    if let Some(graded) = plan.space.as_ref().and_then(|space| space.graded.as_ref()) {
        let least = number(graded.finest.into_iter().fold(f64::INFINITY, f64::min));
        let most = number(plan.cell.iter().copied().fold(0.0, f64::max));
        return format!("{} graded cells of {least} to {most} {}", counts.join(" × "), plan.length_unit);
    }
    let mut sides: Vec<String> = plan.cell.iter().map(|&side| number(side)).collect();
    if sides.iter().all(|side| *side == sides[0]) {
        sides.truncate(1);
    }
    format!("{} cells of {} {}", counts.join(" × "), sides.join(" × "), plan.length_unit)
}

pub fn duration(seconds: f64) -> String {
    match Duration::try_from_secs_f64(seconds) {
        _ if seconds < 1.0 => "under a second".into(),
        Ok(duration) => format!("about {}", HumanDuration(duration)),
        Err(_) => "ages".into(),
    }
}

/// Seconds on one core for the expected and for the most steps. Only time steps have a cost that is known beforehand.
pub fn seconds(plan: &Plan) -> Option<[f64; 2]> {
    let per_step = plan.cost.cells as f64 / RATES[usize::from(plan.space.is_some())];
    (plan.solver == "fdtd")
        .then(|| [plan.cost.expected_steps, plan.cost.max_steps].map(|steps| steps as f64 * per_step))
}

/// The lines of `huygens check`.
pub fn lines(plan: &Plan) -> Vec<String> {
    let mut lines = vec![format!("Grid:      {}", grid(plan)), format!("Memory:    {}", DecimalBytes(plan.cost.bytes))];
    if let Some([expected, most]) = seconds(plan).map(|both| both.map(duration)) {
        let [steps, most_steps] = [plan.cost.expected_steps, plan.cost.max_steps].map(HumanCount);
        lines.extend([
            format!("Steps:     about {steps}, at most {most_steps}"),
            format!("Time step: {:.3e} s", plan.time_step),
            format!("Time:      {expected} on one core; {most} if it rings to the last step"),
        ]);
    }
    lines
}
