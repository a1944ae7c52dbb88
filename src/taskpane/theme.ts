import { type Theme, webDarkTheme, webLightTheme } from "@fluentui/tokens";

export type ThemeName = "light" | "dark";

/** The Fluent tokens that the style sheets use. */
const TOKENS: readonly (keyof Theme)[] = [
  "borderRadiusMedium",
  "colorBrandBackground",
  "colorBrandBackgroundHover",
  "colorBrandForegroundLink",
  "colorCompoundBrandStroke",
  "colorNeutralBackground1",
  "colorNeutralBackground1Hover",
  "colorNeutralBackground2",
  "colorNeutralBackground3",
  "colorNeutralBackgroundDisabled",
  "colorNeutralForeground1",
  "colorNeutralForeground2",
  "colorNeutralForeground3",
  "colorNeutralForegroundDisabled",
  "colorNeutralForegroundOnBrand",
  "colorNeutralStroke1",
  "colorNeutralStroke2",
  "colorNeutralStrokeAccessible",
  "colorStatusDangerBackground1",
  "colorStatusDangerBorder1",
  "colorStatusDangerBorder2",
  "colorStatusSuccessBackground1",
  "colorStatusSuccessBackground3",
  "colorStatusSuccessBorder1",
  "colorStatusWarningBackground1",
  "colorStatusWarningBorder1",
  "colorStrokeFocus2",
  "fontFamilyBase",
  "fontFamilyMonospace",
  "fontSizeBase200",
  "fontSizeBase300",
  "fontSizeBase500",
  "fontSizeBase600",
  "fontWeightSemibold",
  "lineHeightBase200",
  "lineHeightBase300",
  "lineHeightBase500",
  "lineHeightBase600",
  "spacingHorizontalL",
  "spacingHorizontalM",
  "spacingHorizontalS",
];

/**
 * Sets the tokens on the pane's own element, through the object model, which a strict content security policy allows.
 * `hostTheme` is asked again whenever the user comes back to the pane, since Excel announces no change of theme.
 */
export function followTheme(root: HTMLElement, hostTheme: () => ThemeName | undefined): void {
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  const apply = (): void => {
    const name = hostTheme() ?? (systemIsDark.matches ? "dark" : "light");
    if (root.dataset.theme === name) return;
    root.dataset.theme = name;
    const theme = name === "dark" ? webDarkTheme : webLightTheme;
    for (const token of TOKENS) root.style.setProperty(`--${token}`, String(theme[token]));
  };
  systemIsDark.addEventListener("change", apply);
  root.addEventListener("pointerenter", apply);
  root.addEventListener("focusin", apply);
  apply();
}
