const HINT = "Type a formula such as =MWU.PEXACT(1,6,6). Select a cell with an error to read its message here.";

/** The switches' first positions, which the address can set: ?theme=dark&paneWidth=320&blanksAsZero=true&pane=hidden */
export function readSettings() {
  const given = Object.fromEntries(new URLSearchParams(location.search));
  const defaults = { manifest: "/addin/manifest.xml", theme: "light", paneWidth: "450", pane: "shown" };
  return { ...defaults, ...given, blanksAsZero: given.blanksAsZero === "true" };
}

export function showMessage(message) {
  const bar = document.getElementById("message");
  bar.textContent = message || HINT;
  bar.classList.toggle("error", Boolean(message));
}

/** Ties the banner's switches to the settings. */
export function bindControls(settings, ribbonButton, { onHostChanged, onPaneToggled }) {
  const switches = document.getElementById("switches");
  const button = document.getElementById("ribbon-button");
  const pane = document.getElementById("pane");
  const { blanksAsZero, theme, paneWidth } = switches.elements;

  function draw() {
    pane.style.setProperty("--pane-width", `${settings.paneWidth}px`);
    pane.hidden = settings.pane === "hidden";
    button.setAttribute("aria-pressed", String(!pane.hidden));
  }

  blanksAsZero.checked = settings.blanksAsZero;
  theme.value = settings.theme;
  paneWidth.value = settings.paneWidth;
  switches.addEventListener("change", ({ target }) => {
    settings[target.name] = target === blanksAsZero ? target.checked : target.value;
    draw();
    if (target !== paneWidth) onHostChanged();
  });

  button.querySelector("img").src = ribbonButton.iconUrl;
  button.querySelector("span").textContent = ribbonButton.label;
  button.addEventListener("click", () => {
    settings.pane = pane.hidden ? "shown" : "hidden";
    draw();
    onPaneToggled();
  });
  draw();
}

/** Loads the add-in's page afresh, as Excel does when it starts. */
export function loadAddIn(url, title) {
  const frame = Object.assign(document.createElement("iframe"), { name: "add-in", title, src: url });
  document.getElementById("pane").replaceChildren(frame);
  return frame;
}

export const unloadAddIn = () => document.getElementById("pane").replaceChildren();
