def main():
    total = 0
    evens = 0
    i = 0
    while 2500 - i:
        j = 0
        while 2500 - j:
            k = i + j
            if k - (k // 2) * 2:
                total = total + k // 3
            else:
                evens = evens + 1
            j = j + 1
        i = i + 1
    print(f"sum = {total}\nevens = {evens}\ni = {i}\nj = {j}\nk = {k}")


main()
