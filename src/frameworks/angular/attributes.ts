import { Directive, ElementRef, inject, Input, Renderer2 } from '@angular/core';
import type { TextAttributes } from '../model/markup.js';

/** Gives an element these attributes, and takes off those that it was given before. */
@Directive({ selector: '[bcAttributes]' })
export class SpreadAttributes {
  readonly #element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  readonly #renderer = inject(Renderer2);
  #old: TextAttributes = {};

  @Input() set bcAttributes(attributes: TextAttributes) {
    for (const name in this.#old)
      if (!(name in attributes)) this.#renderer.removeAttribute(this.#element, name);
    for (const [name, value] of Object.entries(attributes))
      if (value !== this.#old[name]) this.#renderer.setAttribute(this.#element, name, value);
    this.#old = attributes;
  }
}
