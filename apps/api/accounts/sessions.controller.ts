import { Controller, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import {
  type Account,
  passwordChangeSchema,
  type Session,
  sessionSchema,
  setUpSchema,
  signInSchema,
} from '#contracts';
import { ShortJsonBody } from '../http/body.decorator.ts';
import { Route } from '../http/route.decorator.ts';
import { Caller } from './access.guard.ts';
import { SessionsService } from './sessions.service.ts';

const Reply = Res({ passthrough: true });

@ApiTags('Accounts')
@Controller('v1')
export class SessionsController {
  constructor(private readonly sessions: SessionsService) {}

  @Route('POST setup', 'public', 'Make the first administrator, with the token that the server printed', {
    body: setUpSchema,
    answer: sessionSchema,
    status: 201,
  })
  setUp(@ShortJsonBody() body: unknown, @Reply reply: FastifyReply): Promise<Session> {
    return this.sessions.setUp(body, reply);
  }

  @Route('GET session', 'public', 'Who is signed in', { answer: sessionSchema })
  read(@Req() request: FastifyRequest): Promise<Session> {
    return this.sessions.describe(request);
  }

  @Route('POST session', 'public', 'Sign in, and get a cookie', { body: signInSchema, answer: sessionSchema })
  signIn(@ShortJsonBody() body: unknown, @Reply reply: FastifyReply): Promise<Session> {
    return this.sessions.signIn(body, reply);
  }

  @Route('DELETE session', 'planner', 'Sign out')
  signOut(@Reply reply: FastifyReply): Promise<void> {
    return this.sessions.signOut(reply);
  }

  @Route('PUT session/password', 'planner', 'Change your password', {
    body: passwordChangeSchema,
    answer: sessionSchema,
  })
  changePassword(
    @Caller() caller: Account,
    @ShortJsonBody() body: unknown,
    @Reply reply: FastifyReply,
  ): Promise<Session> {
    return this.sessions.changePassword(caller, body, reply);
  }
}
