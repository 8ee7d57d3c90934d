import 'reflect-metadata';
import type { IncludeTree, Model } from '@popcorn/core';
import { Exclude, Expose, instanceToPlain, plainToInstance, Type } from 'class-transformer';
import { selected } from '../workloads.ts';
import { type Peer, toBytes } from './peer.ts';

/** A class that exposes just the selection. */
export function classOf(model: Model, tree: IncludeTree): new () => object {
  class Dto {}
  Exclude()(Dto);
  for (const { name, below, target } of selected(model, tree)) {
    Expose()(Dto.prototype, name);
    const related = target && classOf(target, below);
    if (related) Type(() => related)(Dto.prototype, name);
  }
  return Dto;
}

export const classTransformer: Peer = ({ model, tree, data }) => {
  const instances = plainToInstance(classOf(model, tree), data);
  return () => toBytes(JSON.stringify(instanceToPlain(instances)));
};
