type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string>>;

/** Makes an element. A string child becomes a text node, so whatever a cell holds is never read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  fill(made, ...children);
  return made;
}

export function fill(parent: Element, ...children: readonly Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function button(label: Child, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", onClick);
  return made;
}

export function select<Value extends string>(
  id: string,
  titles: Readonly<Record<Value, string>>,
  onChange: (value: Value) => void,
): HTMLSelectElement {
  const options = Object.entries<string>(titles).map(([value, title]) => element("option", { value }, title));
  const made = element("select", { id }, ...options);
  made.addEventListener("change", () => onChange(made.value as Value));
  return made;
}

export function field(label: string, control: HTMLElement, ...rest: readonly Child[]): HTMLElement {
  return element("div", { class: "field" }, element("label", { for: control.id }, label), control, ...rest);
}

/** Leaves unchanged text alone, so that a screen reader does not say it again. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** Unlike `disabled`, this keeps the keyboard's focus on a button that was just pressed. */
export function setAvailable(control: HTMLElement, available: boolean): void {
  control.setAttribute("aria-disabled", String(!available));
}

export function isAvailable(control: HTMLElement): boolean {
  return control.getAttribute("aria-disabled") !== "true";
}
