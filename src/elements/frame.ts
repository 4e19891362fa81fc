import { html, nothing, type TemplateResult } from 'lit';

export interface FrameState {
  mode: string;
  label: string;
  description: string;
  placeholder: string;
  isEditable: boolean;
  /** The rich text holds the value, which it does not while source is typed. */
  isLoaded: boolean;
  isDisabled: boolean;
  isRequired: boolean;
  spellcheck: boolean;
  message: string;
}

/** The shadow root. The view and the plugins fill in the empty elements. */
export const frame = (state: FrameState): TemplateResult => html`
  <span class="exit" tabindex="-1"></span>
  <div part="frame" class=${state.isDisabled ? 'disabled' : nothing}>
    <div part="bar"></div>
    <div class="page">
      <div part="placeholder" aria-hidden="true" hidden>${state.placeholder}</div>
      <div
        part="content"
        role="textbox"
        aria-multiline="true"
        translate="no"
        data-slate-editor="true"
        data-slate-node="value"
        contenteditable=${state.isEditable && state.isLoaded}
        tabindex=${state.isDisabled ? nothing : 0}
        spellcheck=${state.spellcheck}
        aria-label=${state.label}
        aria-description=${state.description || nothing}
        aria-placeholder=${state.placeholder || nothing}
        aria-readonly=${!state.isEditable}
        aria-disabled=${state.isDisabled}
        aria-required=${state.isRequired}
      ></div>
    </div>
    <div class="pane"></div>
    <div part="message" role="alert" .textContent=${state.message}></div>
  </div>
  <div class="layer"></div>
  <div class="status" role="status"></div>
  <span class="exit" tabindex="-1"></span>
`;
