import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

@Component({
  selector: 'app-root',
  standalone: true,
  styleUrls: ['./app.component.scss'],
  styles: ['$space: 11px; .inline { margin-top: $space; }'],
  template: `
    <p id="plain">Plain</p>
    <p id="sass">Sass</p>
    <p id="less">Less</p>
    <p id="component" class="component">Component</p>
    <p id="inline" class="inline">Inline</p>
  `,
})
export class AppComponent {}

bootstrapApplication(AppComponent);
