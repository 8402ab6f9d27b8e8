/** Scrolls the menu to the current page. As a popover, it also closes at a link within the page. */
export function enhanceMenu(): void {
  const menu = document.querySelector<HTMLElement>('#menu')!;
  const showCurrentPage = () => {
    const { offsetTop } = menu.querySelector<HTMLElement>('[aria-current]')!;
    if (offsetTop > menu.clientHeight / 2) menu.scrollTop = offsetTop - menu.clientHeight / 4;
  };
  showCurrentPage();
  menu.addEventListener('toggle', showCurrentPage);
  menu.addEventListener('click', ({ target }) => {
    if (target instanceof HTMLAnchorElement) menu.togglePopover(false);
  });
}
