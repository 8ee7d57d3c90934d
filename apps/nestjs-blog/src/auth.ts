import { createHash } from 'node:crypto';
import {
  type CanActivate,
  type ExecutionContext,
  Inject,
  Injectable,
  Scope,
  UnauthorizedException,
} from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { InjectRepository } from '@nestjs/typeorm';
import type { Repository } from 'typeorm';
import { User } from './entities.js';

export interface SignedInRequest {
  readonly headers: { readonly authorization?: string };
  user: User;
}

export const hashOf = (token: string) => createHash('sha256').update(token).digest('hex');

@Injectable()
export class TokenGuard implements CanActivate {
  constructor(@InjectRepository(User) private readonly users: Repository<User>) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<SignedInRequest>();
    const token = request.headers.authorization?.match(/^Bearer (.+)$/)?.[1];
    const user = token && (await this.users.findOneBy({ tokenHash: hashOf(token) }));
    if (!user) throw new UnauthorizedException('Send a bearer token.');
    request.user = user;
    return true;
  }
}

@Injectable({ scope: Scope.REQUEST })
export class Caller {
  constructor(@Inject(REQUEST) private readonly request: SignedInRequest) {}

  mayManage(userId: number): boolean {
    return this.request.user.isAdmin || this.request.user.id === userId;
  }
}
