export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  const element = document.getElementById(id);
  if (!element) throw new Error(`index.html has no #${id}`);
  return element as Kind;
}

/** Strings go in as text, never as markup. */
export function create(tag: string, className: string, ...children: (string | Node)[]): HTMLElement {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

export function button(className: string, label: string, onclick: () => void): HTMLElement {
  return Object.assign(create("button", className, label), { type: "button", onclick });
}
