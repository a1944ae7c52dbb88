import { button, element } from "./dom";

/** Part of the page, and how to bring it up to date. */
export interface View {
  readonly root: HTMLElement;
  update(): void;
}

export interface Tab {
  readonly title: string;
  readonly panel: HTMLElement;
}

/** A row of tabs that the arrow keys move along, each showing its panel. */
export class Tabs {
  readonly list: HTMLElement;
  private readonly buttons: HTMLButtonElement[];
  private current = 0;

  constructor(private readonly tabs: readonly Tab[]) {
    this.buttons = tabs.map(({ title, panel }, index) => {
      const id = `hungarian-tab-${index}`;
      panel.id = `${id}-panel`;
      panel.setAttribute("role", "tabpanel");
      panel.setAttribute("aria-labelledby", id);
      return button(title, () => this.show(panel), { id, role: "tab", "aria-controls": panel.id });
    });
    this.list = element("div", { role: "tablist", "aria-label": "Views" }, ...this.buttons);
    this.list.addEventListener("keydown", (event) => this.move(event));
    this.show(tabs[0].panel);
  }

  /** Focus that was in the panel being hidden goes to the new panel's tab; any other focus is left where it is. */
  show(panel: HTMLElement): void {
    const hadFocus = this.tabs[this.current].panel.contains(document.activeElement);
    this.current = this.tabs.findIndex((tab) => tab.panel === panel);
    this.buttons.forEach((tab, index) => {
      const selected = index === this.current;
      tab.setAttribute("aria-selected", String(selected));
      tab.tabIndex = selected ? 0 : -1;
      this.tabs[index].panel.hidden = !selected;
    });
    if (hadFocus && document.hasFocus()) this.buttons[this.current].focus();
  }

  private move(event: KeyboardEvent): void {
    const { length } = this.tabs;
    const targets: Partial<Record<string, number>> = {
      ArrowRight: (this.current + 1) % length,
      ArrowLeft: (this.current + length - 1) % length,
      Home: 0,
      End: length - 1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    this.show(this.tabs[target].panel);
    this.buttons[target].focus();
  }
}
