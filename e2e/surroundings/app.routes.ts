import type { Routes } from '@angular/router';

export const routes: Routes = [
  { path: 'server', loadComponent: () => import('./server-page') },
  { path: 'form', loadComponent: () => import('./form-page') },
  { path: 'places', loadComponent: () => import('./places-page') },
  { path: 'churn', loadComponent: () => import('./churn-page') },
  { path: 'material', loadComponent: () => import('./material-page') },
  { path: 'bootstrap', loadComponent: () => import('./bootstrap-page') },
];
