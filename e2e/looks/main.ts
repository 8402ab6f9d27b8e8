import { Component, inject, InjectionToken, type Type } from '@angular/core';
import { NgComponentOutlet } from '@angular/common';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideDatepicker } from 'smk-datepicker';
import { PAGES } from './pages';

const PAGE = new InjectionToken<Type<unknown>>('PAGE');

@Component({
  selector: 'app-root',
  imports: [NgComponentOutlet],
  template: `<main><ng-container *ngComponentOutlet="page" /></main>`,
})
class App {
  protected readonly page = inject(PAGE);
}

/** Shows `?look=`, under the stylesheet `?theme=`. Each library has a page of its own, as an app would. */
async function start(): Promise<void> {
  const query = new URLSearchParams(location.search);
  const look = query.get('look') as keyof typeof PAGES;
  const link = Object.assign(document.createElement('link'), {
    rel: 'stylesheet',
    href: `${query.get('theme') ?? look}.css`,
  });
  document.head.append(link);
  await new Promise((resolve) => link.addEventListener('load', resolve));

  const html = document.documentElement;
  html.dir = query.get('dir') ?? 'ltr';
  if (query.has('dark')) {
    html.classList.add('dark');
    html.dataset['bsTheme'] = 'dark';
  }
  await bootstrapApplication(App, {
    providers: [
      provideDatepicker({ today: '2026-03-10' }),
      { provide: PAGE, useValue: PAGES[look] },
    ],
  });
  html.dataset['ready'] = '';
}

void start();
