export interface Milestone {
  name: string;
  km: number;
}

export type Distances = Map<string, number>;
