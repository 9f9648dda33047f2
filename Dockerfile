FROM node:24-bookworm-slim AS build
WORKDIR /avantan
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build
# The optional packages are the embedded PostgreSQL, which a deployment with its own server does not need.
RUN npm prune --omit=dev --omit=optional --ignore-scripts

FROM node:24-bookworm-slim
ENV NODE_ENV=production
WORKDIR /avantan
COPY --from=build /avantan/package.json ./
COPY --from=build /avantan/node_modules node_modules
COPY --from=build /avantan/dist dist
COPY --from=build /avantan/rulebooks rulebooks
# A new volume takes its owner from the folder that it is mounted on.
RUN install -d -o node -g node -m 700 /backups
USER node
ENTRYPOINT ["node", "dist/avantan.js"]
