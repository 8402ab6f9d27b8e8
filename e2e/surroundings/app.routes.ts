import type { Routes } from '@angular/router';

export const routes: Routes = [
  { path: 'server', loadComponent: () => import('./server-page') },
  { path: 'form', loadComponent: () => import('./form-page') },
  { path: 'places', loadComponent: () => import('./places-page') },
  { path: 'scene', loadComponent: () => import('./scene-page') },
  { path: 'guest', loadComponent: () => import('./guest-page') },
  { path: 'released/scene', loadComponent: () => import('./released/scene-page') },
  { path: 'released/guest', loadComponent: () => import('./released/guest-page') },
  { path: 'styles', loadComponent: () => import('./styles-page') },
  { path: 'deferred', loadComponent: () => import('./deferred-page') },
  { path: 'lazy', loadComponent: () => import('./lazy-page') },
  { path: 'grid', loadComponent: () => import('./grid-page') },
  { path: 'churn', loadComponent: () => import('./churn-page') },
  { path: 'material', loadComponent: () => import('./material-page') },
];
