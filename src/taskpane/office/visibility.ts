/**
 * Excel also loads this page just to run the formulas, and keeps it when the pane is closed. A pane that nobody sees
 * should not read and solve tables, so `onChange` is told each time that changes. The pane is taken to be shown unless
 * Excel says otherwise.
 */
export function watchVisibility(readyInfo: object, onChange: (shown: boolean) => void): void {
  // office.js passes this to `onReady` in a shared runtime, though its typings leave it out.
  const { addin } = readyInfo as { readonly addin?: { readonly visibilityMode?: string } | null };
  const hidden: string = Office.VisibilityMode.hidden;
  let shown = false;
  const set = (now: boolean): void => {
    if (now !== shown) onChange((shown = now));
  };
  Office.addin
    .onVisibilityModeChanged(({ visibilityMode }) => set(String(visibilityMode) !== hidden))
    .catch(() => set(true));
  // Whatever Excel has said, a page that is being pointed at or typed in is on show.
  for (const sign of ["pointerover", "focus"]) window.addEventListener(sign, () => set(true));
  set(addin?.visibilityMode !== hidden);
}
