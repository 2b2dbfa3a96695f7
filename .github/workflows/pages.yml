name: Publish to Pages

on: workflow_dispatch

permissions:
  contents: write
  pages: write
  id-token: write

concurrency: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - name: Build and test
        run: npm test
      - id: pages
        uses: actions/configure-pages@v5
      - name: Add this version to the published site
        run: >-
          sh scripts/publish-site.sh "$RUNNER_TEMP/site"
          node dist/node/cli.js site "$RUNNER_TEMP/site" --url "$SITE_URL" --contact "$CONTACT"
        env:
          SITE_URL: https://${{ steps.pages.outputs.host }}${{ steps.pages.outputs.base_path }}
          CONTACT: ${{ vars.SUPPORT_CONTACT || format('{0}/{1}/issues', github.server_url, github.repository) }}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: ${{ runner.temp }}/site
      - id: deploy
        uses: actions/deploy-pages@v4
