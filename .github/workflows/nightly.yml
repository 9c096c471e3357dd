name: Nightly

on:
  schedule:
    - cron: '17 2 * * *'
  workflow_dispatch:
    inputs:
      new-baseline:
        description: Accept this run's times as the baseline
        type: boolean
        default: false

# Two runs at once would race for the history branch.
concurrency: nightly

permissions:
  contents: read

jobs:
  measure:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    permissions:
      contents: write
    outputs:
      dashboard: ${{ steps.page.outputs.artifact_id }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: '17'
          cache: maven
      - name: Restore the history, run the nightly profile, and push the history
        run: .ci/nightly --branch nightly-history -Dsynge.newBaseline=${{ inputs.new-baseline == true }}
      - id: page
        if: ${{ !cancelled() && hashFiles('target/dashboard/index.html') != '' }}
        uses: actions/upload-pages-artifact@v5
        with:
          path: target/dashboard

  publish:
    needs: measure
    if: ${{ !cancelled() && needs.measure.outputs.dashboard != '' }}
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
