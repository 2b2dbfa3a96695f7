#!/bin/sh
# Usage: publish-site.sh FOLDER COMMAND...
# A deployment to Pages replaces the whole site, while open workbooks still ask for the scripts of earlier versions.
# So the branch `published` keeps the site: it is put into FOLDER, COMMAND updates that, and the result is pushed.
set -eu
folder=$1
shift
mkdir "$folder"

# As a pattern, so that a missing branch is no error, and a failed fetch is one.
git fetch --quiet origin '+refs/heads/published*:refs/remotes/origin/published*'
earlier=$(git for-each-ref --format='%(objectname)' refs/remotes/origin/published)
export GIT_INDEX_FILE="$folder.index"
[ -z "$earlier" ] || git --work-tree="$folder" read-tree --reset -u "$earlier"

"$@"

git --work-tree="$folder" add --all --force
tree=$(git write-tree)
commit=$(git -c user.name="Publish to Pages" -c user.email= commit-tree ${earlier:+-p "$earlier"} -m "Publish $(git rev-parse --short HEAD)" "$tree")
git push --quiet origin "$commit:refs/heads/published"
