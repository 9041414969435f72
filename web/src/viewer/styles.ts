/** The viewer's whole style sheet, as text for a page or a shadow root. */
export { default as viewerCss } from "../styles/viewer.css";
