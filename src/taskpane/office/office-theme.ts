import type { ThemeName } from "../theme";

/**
 * Goes by the colour that Office would give a pane, since older builds have no `isDarkTheme`.
 * Some have no theme at all, and some throw when asked for it.
 */
export function officeTheme(): ThemeName | undefined {
  try {
    const channels = /^#?(..)(..)(..)$/.exec(Office.context.officeTheme.bodyBackgroundColor)?.slice(1);
    if (!channels) return undefined;
    return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128 ? "dark" : "light";
  } catch {
    return undefined;
  }
}
