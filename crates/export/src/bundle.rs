//! A scenario with all that runs it, as one HTML file or as the files of a SCORM 1.2 package.

use huygens::exercise::Attempt;
use huygens::{Error, Options, Scenario};

use crate::svg::escaped;

/// The file of a built site that lists, as JSON, the scripts that a bundle holds.
pub const SCRIPT_LIST: &str = "bundle.json";
const PAGE: &str = "index.html";

/// SCORM allows a title 200 characters.
fn title(scenario: &Scenario) -> String {
    let title = scenario.title().filter(|title| !title.trim().is_empty()).unwrap_or("Huygens");
    escaped(&title.chars().take(200).collect::<String>())
}

/// A page that needs no other file. `scripts` are the texts of those in [`SCRIPT_LIST`]. Refuses a scenario that
/// would not run, and an exercise that could not be marked.
pub fn page(scenario: &Scenario, scripts: &[String]) -> Result<String, Error> {
    huygens::check(scenario, &Options::default())?;
    if scenario.document().get("exercise").is_some() {
        Attempt::of(scenario)?.tasks()?;
    }
    // With no "<" in it, no text of the scenario can end its element.
    let json = scenario.document().to_string().replace('<', "\\u003c");
    let mut page = format!(
        r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>{}</title>
<link rel="icon" href="data:,">
</head>
<body>
<noscript>This simulation needs JavaScript.</noscript>
<script type="application/json" id="scenario">{json}</script>
"#,
        title(scenario)
    );
    for script in scripts {
        page.extend(["<script>", script, "</script>\n"]);
    }
    Ok(page + "</body>\n</html>\n")
}

/// The names and texts of a package's files.
pub fn scorm_files(scenario: &Scenario, scripts: &[String]) -> Result<[(&'static str, String); 2], Error> {
    let (page, title) = (page(scenario, scripts)?, title(scenario));
    // A course system tells packages apart by this, and keeps the marks when one is replaced by another with the same.
    let identifier: String = title.chars().take(60).filter(char::is_ascii_alphanumeric).collect();
    let manifest = format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="huygens-{identifier}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="scene" identifierref="page" isvisible="true">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="{PAGE}">
      <file href="{PAGE}"/>
    </resource>
  </resources>
</manifest>
"#
    );
    Ok([("imsmanifest.xml", manifest), (PAGE, page)])
}
