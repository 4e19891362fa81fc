import '@angular/compiler';
import 'rich-doc-editor';
import { Component, CUSTOM_ELEMENTS_SCHEMA, provideExperimentalZonelessChangeDetection } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';

@Component({
  selector: 'app-article',
  imports: [ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <rich-doc-editor ngDefaultControl [formControl]="body" aria-label="Body"></rich-doc-editor>
    <label
      ><input id="lock" type="checkbox" (change)="body.disabled ? body.enable() : body.disable()" /> Disabled</label
    >
    <button id="replace" (click)="body.setValue('# Replaced')">Replace</button>
    <pre id="model">{{ body.value }}</pre>
  `,
})
class Article {
  body = new FormControl('one two');
}

void bootstrapApplication(Article, { providers: [provideExperimentalZonelessChangeDetection()] });
