export interface LayoutOptions {}
