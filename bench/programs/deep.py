import sys


def total(n):
    if n == 0:
        return 0
    rest = total(n - 1)
    return rest + n


def main():
    for _ in range(120):
        answer = total(50000)
    print(answer)


sys.setrecursionlimit(60000)
main()
