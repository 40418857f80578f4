FROM node:22-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build

# Prisma's tools count as optional, so all that is optional goes.
FROM build AS pruned
RUN npm prune --ignore-scripts --omit=dev --omit=optional

FROM node:22-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=pruned /app/node_modules node_modules
# This optional module lowers the worker threads' priority.
COPY --from=build /app/node_modules/@napi-rs node_modules/@napi-rs
COPY --from=build /app/dist dist
COPY --from=build /app/prisma prisma
COPY --from=build /app/seed-data seed-data
COPY --from=build /app/examples examples
# For the backup that a restore keeps, and for the database when there is no DATABASE_URL.
RUN install -d -o node /data
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 WELLWRIGHT_DATA_DIR=/data
USER node
EXPOSE 3000
HEALTHCHECK --start-period=30s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
CMD ["node", "dist/apps/cli/main.js", "serve"]
