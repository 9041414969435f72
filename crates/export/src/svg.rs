//! The little SVG that the pictures need.

pub const INK: &str = "#22262e";
pub const PEN: &str = r##"stroke="#22262e""##;
pub const GRID: &str = r##"stroke="#d5d9e0""##;

pub struct Svg(String);

impl Svg {
    pub fn new(width: f64, height: f64, title: &str) -> Self {
        let mut svg = Self(format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" height="{height}" font-family="sans-serif" font-size="13" fill="{INK}">"#
        ));
        svg.add(format!("<title>{}</title>", escaped(title)));
        svg.add(r#"<rect width="100%" height="100%" fill="white"/>"#.into());
        svg.text([width / 2.0, 18.0], "middle", title);
        svg
    }

    /// Adds markup, which must hold no text of the user's.
    pub fn add(&mut self, element: String) {
        self.0.push('\n');
        self.0.push_str(&element);
    }

    pub fn text(&mut self, [x, y]: [f64; 2], anchor: &str, text: &str) {
        self.add(format!(r#"<text x="{x:.1}" y="{y:.1}" dy="0.35em" text-anchor="{anchor}">{}</text>"#, escaped(text)));
    }

    pub fn line(&mut self, points: impl IntoIterator<Item = [f64; 2]>, style: &str) {
        let points: Vec<String> = points.into_iter().map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
        self.add(format!(r#"<polyline points="{}" fill="none" {style}/>"#, points.join(" ")));
    }

    pub fn tick_below(&mut self, [x, y]: [f64; 2], value: f64) {
        self.line([[x, y], [x, y + 5.0]], PEN);
        self.text([x, y + 16.0], "middle", &label(value));
    }

    pub fn tick_beside(&mut self, [x, y]: [f64; 2], value: f64) {
        self.line([[x - 5.0, y], [x, y]], PEN);
        self.text([x - 8.0, y], "end", &label(value));
    }

    pub fn finish(self) -> String {
        self.0 + "\n</svg>\n"
    }
}

/// Control characters and U+FFFE, U+FFFF are dropped: XML has no way to write them.
pub fn escaped(text: &str) -> String {
    let text =
        text.replace(|character: char| character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}'), " ");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// Round values from `low` to `high`, at most about `count` of them.
pub fn ticks(low: f64, high: f64, count: f64) -> Vec<f64> {
    let rough = (high - low) / count;
    let decade = 10f64.powf(rough.log10().floor());
    let step = [1.0, 2.0, 5.0].into_iter().find(|factor| factor * decade >= rough).unwrap_or(10.0) * decade;
    let first = (low / step - 1e-9).ceil();
    (0..=count as u32 + 1)
        .map(|index| (first + f64::from(index)) * step)
        .filter(|tick| *tick <= high + 1e-9 * step)
        .collect()
}

/// A number for a label: four digits at most.
pub fn label(value: f64) -> String {
    let rounded = format!("{value:.3e}").parse::<f64>().unwrap_or(value) + 0.0;
    if rounded == 0.0 || (1e-3..1e6).contains(&rounded.abs()) { rounded.to_string() } else { format!("{rounded:e}") }
}
