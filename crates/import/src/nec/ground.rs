//! The GN and GD cards, as the ground at z = 0.

use huygens_model::vector::{length, sub};
use huygens_model::{Medium, Refusal, Warning, message, refuse, warning};

use super::card::{Card, Origin};
use super::structure::{Segment, TOUCH};

#[derive(Clone, Default)]
pub enum Ground {
    #[default]
    None,
    Perfect,
    Soil(Medium),
}

#[derive(Default)]
pub struct GroundCards {
    ground: Ground,
    /// The card that asks for MININEC's ground: perfect for the currents, and soil for the pattern.
    mininec: Option<Origin>,
    /// A second ground, and whether it begins at the origin and on the first one's level.
    second: Option<(Origin, Medium, bool)>,
    /// Whether a pattern is asked for over that too. Nothing else depends on it.
    pub has_cliff: bool,
    /// The GE card, if it leaves wires that end on the ground unconnected.
    pub insulating: Option<Origin>,
}

/// Of a field and the next.
fn soil(card: &Card, field: usize) -> Result<Medium, Refusal> {
    Ok(Medium { epsilon: card.at_least(field, 1.0)?, conductivity: card.at_least(field + 1, 0.0)?, ..Medium::VACUUM })
}

impl GroundCards {
    /// GN. The solver has no use for the approximation of type 0. Type 3 is 4nec2's.
    pub fn first(&mut self, card: &Card) -> Result<(), Refusal> {
        let kind = card.integer(0, [-1, 3])?;
        self.mininec = (kind == 3).then_some(card.origin);
        self.ground = match kind {
            -1 => Ground::None,
            1 => Ground::Perfect,
            _ if card.real(1)? != 0.0 => return Err(card.origin.unsupported(message!(deck_ground_screen))),
            _ => Ground::Soil(soil(card, 4)?),
        };
        // NEC-4 has the name of a file there.
        if kind != -1 && card.real(6).is_ok_and(|epsilon| epsilon >= 1.0) {
            self.second = Some((card.origin, soil(card, 6)?, card.reals(8)? == [0.0; 2]));
        }
        Ok(())
    }

    /// GD.
    pub fn second(&mut self, card: &Card) -> Result<(), Refusal> {
        if card.real(4)? != 0.0 {
            self.second = Some((card.origin, soil(card, 4)?, card.reals(6)? == [0.0; 2]));
        }
        Ok(())
    }

    /// The ground that comes nearest to what the cards mean for these segments.
    pub fn settle(self, segments: &[&Segment], warnings: &mut Vec<Warning>) -> Result<Ground, Refusal> {
        let (ground, mininec) = match (self.ground, self.second) {
            // So EZNEC and 4nec2 tell NEC-2 of MININEC's ground.
            (Ground::Perfect, Some((origin, soil, true))) => (Ground::Soil(soil), Some(origin)),
            (Ground::None, _) => return Ok(Ground::None),
            (_, Some((origin, ..))) if self.has_cliff => return Err(origin.unsupported(message!(deck_second_ground))),
            (ground, _) => (ground, self.mininec),
        };
        let ends = || segments.iter().flat_map(|own| own.ends.map(|end| (end, TOUCH * own.length(), own.origin)));
        let level = Vec::from_iter(ends().filter(|(end, touch, _)| end[2].abs() <= *touch));
        let buried = ends().find(|(end, touch, _)| end[2] < -touch).map(|own| own.2);
        // The current of a wire that ends on the ground has no way on, unless radials or a rod meet it there.
        let has_way_on = |&&(end, touch, _): &&(_, f64, _)| {
            let meets = |own: &&&Segment| own.ends.iter().any(|&other| length(sub(other, end)) <= touch);
            segments.iter().filter(meets).any(|own| own.at(0.5)[2] <= touch)
        };
        let earthed = level.iter().find(|own| !has_way_on(own)).map(|own| own.2);
        if let Some(card) = self.insulating.filter(|_| earthed.is_some()) {
            warnings.push(warning!("wires_joined", card.place(), ground_not_connected));
        }
        match (&ground, mininec, earthed, buried) {
            (Ground::Perfect, .., Some(wire)) => refuse!(wire.place(), wire_under_perfect_ground, card = wire.card()),
            (Ground::Soil(_), Some(card), Some(_), None) => {
                warnings.push(warning!("ground_changed", card.place(), mininec_as_perfect, card = card.card()));
                return Ok(Ground::Perfect);
            }
            (Ground::Soil(_), _, Some(wire), _) => refuse!(wire.place(), wire_ends_on_soil, card = wire.card()),
            (_, Some(card), ..) => {
                warnings.push(warning!("ground_changed", card.place(), mininec_as_soil, card = card.card()))
            }
            _ => {}
        }
        Ok(ground)
    }
}
