# Goes in .gitlab-ci.yml. REDACT_AUDIT is the git URL of your copy of redact-audit.
redact-audit:
  image: node:22
  variables:
    REDACT_AUDIT: git+https://example.org/OWNER/redact-audit.git
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  before_script:
    - npm install --global --install-links --allow-git=root --allow-scripts="$REDACT_AUDIT" "$REDACT_AUDIT"
  script:
    # A merge request's own changes, or on the default branch everything.
    - BASE="${CI_MERGE_REQUEST_DIFF_BASE_SHA:-}"
    - if [ -n "$BASE" ]; then git cat-file -e "$BASE" || git fetch --depth 1 origin "$BASE"; fi
    - audit filings ${BASE:+--changed "$BASE"} --format text --format junit --output redact-audit.xml
  artifacts:
    when: always
    reports:
      junit: redact-audit.xml
