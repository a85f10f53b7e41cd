export interface NamingOptions {}
