import { Controller, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type Account,
  accountChangeSchema,
  accountListSchema,
  accountSchema,
  type ApiKey,
  apiKeyListSchema,
  apiKeySchema,
  namedSchema,
  newAccountSchema,
} from '#contracts';
import { ShortJsonBody } from '../http/body.decorator.ts';
import { Route } from '../http/route.decorator.ts';
import { Caller } from './access.guard.ts';
import { AccountsService } from './accounts.service.ts';

@ApiTags('Accounts')
@Controller('v1')
export class AccountsController {
  constructor(private readonly accounts: AccountsService) {}

  @Route('GET accounts', 'administrator', 'List the accounts', { answer: accountListSchema })
  list(): Promise<{ items: Account[] }> {
    return this.accounts.list();
  }

  @Route('POST accounts', 'administrator', 'Add an account', {
    body: newAccountSchema,
    answer: accountSchema,
    status: 201,
  })
  create(@ShortJsonBody() body: unknown): Promise<Account> {
    return this.accounts.create(body);
  }

  @Route(
    'PATCH accounts/:accountId',
    'administrator',
    "Change an account's role or password, or disable it",
    { body: accountChangeSchema, answer: accountSchema },
  )
  change(@Param('accountId') id: string, @ShortJsonBody() body: unknown): Promise<Account> {
    return this.accounts.change(id, body);
  }

  @Route('GET keys', 'planner', 'List your API keys', { answer: apiKeyListSchema })
  keys(@Caller() caller: Account): Promise<{ items: ApiKey[] }> {
    return this.accounts.keysOf(caller);
  }

  @Route('POST keys', 'planner', 'Make an API key with your role', {
    body: namedSchema,
    answer: apiKeySchema,
    status: 201,
  })
  addKey(@Caller() caller: Account, @ShortJsonBody() body: unknown): Promise<ApiKey> {
    return this.accounts.addKey(caller, body);
  }

  @Route('DELETE keys/:keyId', 'planner', 'Revoke one of your API keys')
  revokeKey(@Caller() caller: Account, @Param('keyId') id: string): Promise<void> {
    return this.accounts.revokeKey(caller, id);
  }
}
