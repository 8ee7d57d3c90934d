import { ApiPropertyOptional } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { IsInt, Max, Min } from 'class-validator';

export class Paging {
  @ApiPropertyOptional() @Type(() => Number) @IsInt() @Min(0) skip: number = 0;
  @ApiPropertyOptional() @Type(() => Number) @IsInt() @Min(1) @Max(100) take: number = 20;
}

/** The options of a route that returns `{ items, total }`. */
export const PAGED = { at: 'items', openApi: { list: true, wrapper: { total: { type: 'integer' } } } } as const;
